/** Any option may be left out, and `null` puts it back to its default. */
export type Settable<T> = { [K in keyof T]?: T[K] | null };

/** A number of pixels, one of Tk's distances (`"2c"`, `"1i"`, `"5m"`, `"12p"`), or a CSS length. */
export type Distance = number | string;

/** A CSS colour, `var()` included, or one of Tk's names such as `"red4"` or `"light sea green"`. */
export type Color = string;

/**
 * A string sets the whole font: Tk's `"{Lucida Sans} 12 bold"` (points, or pixels when negative)
 * or a CSS shorthand. An object sets only its own fields, so a bold and an italic tag combine.
 */
export type Font =
  string | { family?: string; size?: Distance; weight?: "normal" | "bold" | number; slant?: "roman" | "italic" };

/** Where a tab ends, and how the text after it lines up there. The default is `"left"`. */
export type TabStop = Distance | { at: Distance; align?: "left" | "right" | "center" | "numeric" };

/** The look of a border. */
export type Relief = "flat" | "raised" | "sunken" | "groove" | "ridge" | "solid";

/** A dot pattern that covers the given share of its area. */
export type Stipple = "gray12" | "gray25" | "gray50" | "gray75";

/** The options that both a widget and a tag have. */
export interface Appearance {
  /** The font of the text. */
  font: Font;
  /** The colour of the text. */
  foreground: Color;
  /** The colour behind the text. */
  background: Color;
  /** The colour of selected text. */
  selectForeground: Color;
  /** The colour behind selected text. */
  selectBackground: Color;
  /** The width of the border that `relief` draws. */
  borderWidth: Distance;
  /** The look of the border. */
  relief: Relief;
  /** Where a line that is too long breaks. */
  wrap: "none" | "char" | "word";
  /** Space above a line. */
  spacing1: Distance;
  /** Space between the rows of a wrapped line. */
  spacing2: Distance;
  /** Space below a line. */
  spacing3: Distance;
  /** Tab stops in rising order. The last gap and alignment repeat. */
  tabs: readonly TabStop[];
  /** `"tabular"` takes the nth tab to the nth stop; `"wordprocessor"` takes a tab to the next stop. */
  tabStyle: "tabular" | "wordprocessor";
}

/** The options that only a widget has. */
export interface WidgetSettings {
  /** `"readonly"` stops the user's edits; `"disabled"` stops the program's too. */
  state: "normal" | "readonly" | "disabled";
  /** Whether edits can be undone. On by default. */
  undo: boolean;
  /** Whether undo steps are separated without `edit.separator()`. */
  autoSeparators: boolean;
  /** How many undo steps are kept. Zero keeps all. */
  maxUndo: number;
  /** The first line of the shared text that this peer holds. */
  startLine: number;
  /** The line of the shared text just after the last one that this peer holds. */
  endLine: number;
  /** In characters. By default the view fills its container. CSS on the view wins. */
  width: number;
  /** In lines; `"auto"` grows with the text. CSS on the view wins. */
  height: number | "auto";
  /** Space to the left and right of the text. */
  padX: Distance;
  /** Space above and below the text. */
  padY: Distance;
  /** The characters between tab stops where `tabs` sets none. */
  tabSize: number;
  /** The mouse pointer, as a CSS or Tk cursor name. */
  cursor: string;
  /** Whether the Tab key can bring the focus here. */
  takeFocus: boolean;
  /** Whether a selection made in another widget with this option clears this one's. Off by default. */
  exportSelection: boolean;
  /** The width of the focus ring. */
  highlightThickness: Distance;
  /** The colour of the focus ring. */
  highlightColor: Color;
  /** The colour of the focus ring while the focus is elsewhere. */
  highlightBackground: Color;
  /** The colour behind selected text while the focus is elsewhere. */
  inactiveSelectBackground: Color;
  /** The width of the raised border around selected text. */
  selectBorderWidth: Distance;
  /** Whether the cursor covers a whole character. */
  blockCursor: boolean;
  /** The colour of the cursor. */
  insertBackground: Color;
  /** The width of the cursor. */
  insertWidth: Distance;
  /** The width of the raised border around the cursor. */
  insertBorderWidth: Distance;
  /** The milliseconds that the cursor shows in each blink. */
  insertOnTime: number;
  /** The milliseconds that the cursor hides in each blink. Zero stops the blinking. */
  insertOffTime: number;
  /** How the cursor looks while the focus is elsewhere. */
  insertUnfocussed: "none" | "hollow" | "solid";
  /** `"platform"` gives the keys of the user's system, and `"tk"` the bindings of Tk's manual. */
  keymap: "platform" | "tk";
  /** Whether the view stays at the end as text arrives, unless the user has scrolled away. */
  follow: boolean;
}

/** A widget's options. */
export type TextOptions = Settable<Appearance & WidgetSettings>;

/** The options that only a tag has. */
export interface TagSettings {
  /** Whether the text is hidden. A hidden newline joins its lines. */
  elide: boolean;
  /** How the rows of a line are aligned. */
  justify: "left" | "right" | "center";
  /** How far the text is raised above the baseline. */
  offset: Distance;
  /** The indent of a line's first row. */
  lmargin1: Distance;
  /** The indent of a wrapped line's later rows. */
  lmargin2: Distance;
  /** The margin at the right of a line. */
  rmargin: Distance;
  /** The colour of the left margins. */
  lmarginColor: Color;
  /** The colour of the right margin. */
  rmarginColor: Color;
  /** Whether a rule runs under the text. */
  underline: boolean;
  /** The colour of the underline. */
  underlineFg: Color;
  /** Whether a rule runs through the text. */
  overstrike: boolean;
  /** The colour of the overstrike. */
  overstrikeFg: Color;
  /** The pattern that the background is painted in. */
  bgStipple: Stipple;
  /** The pattern that the text is painted in. */
  fgStipple: Stipple;
  /** CSS classes for the text. The classes of overlapping tags add up. */
  className: string;
  /** Whether the text is safe from the user's edits. The program can still change it. */
  readOnly: boolean;
  /** Whether each peer has its own ranges, as with `sel`. */
  local: boolean;
  /** Whether adding and removing the tag is an edit, which can be undone and sets the modified flag. */
  undo: boolean;
}

/** A tag's options. Where tags overlap, each option comes from the highest tag that sets it. */
export type TagOptions = Settable<Appearance & TagSettings>;

/** The options that images and windows share. */
export interface EmbedOptions {
  /** The name, which is also an index. A name in use gets a `#n` suffix. */
  name?: string;
  /** Where the item sits in a taller row. The default is `"center"`. */
  align?: "top" | "center" | "bottom" | "baseline";
  /** Space to the left and right of the item. */
  padX?: Distance;
  /** Space above and below the item. */
  padY?: Distance;
}

/** An embedded image's options. */
export interface ImageOptions extends EmbedOptions {
  /** The image's URL. */
  image: string;
  /** What a screen reader says for the image. */
  alt?: string;
  /** In pixels. By default, the image's own width. */
  width?: number;
  /** In pixels. By default, the image's own height. */
  height?: number;
}
