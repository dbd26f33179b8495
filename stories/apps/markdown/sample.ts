export const SAMPLE = `# A sourdough notebook

Flour, water, salt and **a great deal of waiting**. Edit these notes and the preview keeps up, or choose _One pane_ to hide the markup everywhere but at the cursor.

## What you need

- **500 g** of strong white flour
- **375 g** of water, _barely_ warm
- **100 g** of starter
  - fed the night before
  - lively enough to float
- **10 g** of salt

> The dough keeps its own time. Watch the bowl, and **not the clock**.

## The method

1. Mix the flour and the water, and leave them for an hour.
2. Work in the starter and the salt with wet hands.
3. Fold the dough every half hour, four times in all. Lift one side until it resists, lay it over the middle, and turn the bowl.
4. When it has risen by half, shape it and chill it overnight.
5. Bake at \`240 °C\` in a covered pot, then at \`220 °C\` without the lid.

## Baker's percentages

Each weight is a share of the flour's, so one recipe makes any number of loaves. The water's share is called the [hydration](https://en.wikipedia.org/wiki/Baker_percentage).

\`\`\`python
def weigh(flour):
    shares = {"water": 0.75, "salt": 0.02}
    return {k: flour * v for k, v in shares.items()}
\`\`\`

## When it goes wrong

### A dense, wet crumb

The dough needed longer. In a cold kitchen the first rise can take **_twice_** as long as it does in summer.

### A flat loaf

It rose too long, or was shaped too loosely. Press it with a floured finger: the dent should fill _slowly_, and not quite all the way.

### A pale crust

The oven was too cool. Give the pot a full forty minutes to heat, and leave the loaf in until it looks a shade too dark.

---

## Keeping the starter

Keep a spoonful in a jar in the fridge, and feed it once a week with its own weight of flour and of water. A grey liquid on top only means that it is hungry.

> Let the loaf cool for an hour before you cut it. This is the hardest step.
`;
