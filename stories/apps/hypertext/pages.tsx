import type { ImageOptions, WindowOptions } from "tktext";
import { Phases, Quiz } from "./controls.js";
import eclipse from "./eclipse.svg";
import tides from "./tides.svg";

/** A paragraph, an image or an embedded component. */
export type Block = string | ImageOptions | WindowOptions;

export interface Page {
  title: string;
  lead: string;
  sections: Record<string, Block[]>;
}

export type PageName = "moon" | "tides" | "eclipses";

export const PAGES: Record<PageName, Page> = {
  moon: {
    title: "The Moon",
    lead: "Our nearest neighbour is a quarter as wide as the Earth, and about thirty Earths away. From there it raises the [tides](tides), and now and then it lines up with the Sun to make an [eclipse](eclipses).",
    sections: {
      Phases: [
        "The Sun always lights half of the Moon. What changes, over twenty-nine and a half days, is how much of that half faces us. Drag the slider through a month.",
        { window: <Phases /> },
      ],
      "One face": [
        "The Moon turns once for each trip around the Earth, so we always see the same side. That is no accident: the Earth raises [tides in its rock](tides), and they slowed its spin until the two matched.",
      ],
      "Its shadow, and ours": [
        { image: eclipse, alt: "The Sun's corona around the black disc of the Moon", width: 320, height: 150 },
        "The Sun is four hundred times as wide as the Moon, and four hundred times as far. So the one can just cover the other, in a [total eclipse](eclipses).",
      ],
    },
  },
  tides: {
    title: "Tides",
    lead: "[The Moon](moon) pulls hardest on the side of the Earth that is nearest to it, and least on the far side. The difference stretches the oceans.",
    sections: {
      "Two a day": [
        { image: tides, alt: "The oceans bulge towards the Moon and away from it", width: 320, height: 150 },
        "There are two bulges, and the Earth turns through both. The Moon moves on meanwhile, so high water comes about fifty minutes later each day.",
      ],
      "Springs and neaps": [
        "The Sun raises tides too, a little under half as high. When the three bodies are in line, as they are for [eclipses](eclipses), the two tides add up.",
        {
          window: (
            <Quiz question="When are the tides largest?" answers={["Half moon", "New and full moon"]} right={1} />
          ),
        },
      ],
    },
  },
  eclipses: {
    title: "Eclipses",
    lead: "The orbit of [the Moon](moon) is tilted by five degrees, so in most months the shadows miss. About twice a year, they do not.",
    sections: {
      "Of the Sun": [
        { image: eclipse, alt: "The Sun's corona around the black disc of the Moon", width: 320, height: 150 },
        "The Moon's shadow crosses the Earth in a narrow band. Inside it the stars come out, for seven and a half minutes at the very most.",
      ],
      "Of the Moon": [
        "In the Earth's shadow the Moon turns copper, lit by every sunrise and sunset at once. Both kinds of eclipse come with large [tides](tides).",
        { window: <Quiz question="Which moon can be eclipsed?" answers={["Full", "Half", "New"]} right={0} /> },
      ],
    },
  },
};
