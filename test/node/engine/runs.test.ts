import fc from "fast-check";
import { createText } from "tktext";
import { expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";

const run = fc.record({ text: fc.constantFrom("", "x", "yz", "\n"), tags: fc.array(fc.constantFrom("a", "b", "c")) });

test("runs inserted together get the tags that they get one by one, also after undo and redo", () => {
  fc.assert(
    fc.property(fc.array(run), fc.nat(4), (list, char) => {
      const [together, inTurn] = [createText("1234"), createText("1234")];
      for (const text of [together, inTurn]) {
        text.tag.add("a", "1.0", "1.3");
        text.mark.set("insert", `1.${char}`);
      }
      together.insert("insert", list);
      for (const { text, tags } of list) inTurn.insert("insert", text, tags);
      expect(together.toJSON()).toEqual(inTurn.toJSON());
      together.edit.undo();
      expect(together.tag.ranges("a")).toEqual([["1.0", "1.3"]]);
      together.edit.redo();
      expect(together.toJSON()).toEqual(inTurn.toJSON());
    }),
    runs(300),
  );
});

test("runs that name their tags are one change", () => {
  const text = createText();
  const heard: unknown[] = [];
  text.on("change", ({ changes }) => heard.push(...changes));
  text.insert("end", [
    { text: "a", tags: ["x"] },
    { text: "b", tags: [] },
  ]);
  expect(heard).toEqual([{ from: 0, to: 0, insert: "ab" }]);
});
