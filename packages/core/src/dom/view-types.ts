/** Shows window content that is no DOM node, as `<TextView>` does with portals. */
export interface WindowHost {
  /** Called when a window is first drawn and when its content changes. `slot` lives until `remove`. */
  render(slot: HTMLElement, content: unknown): void;
  /** The window has left the text. Scrolling away does not call this. */
  remove(slot: HTMLElement): void;
}

/** How the line numbers look. */
export interface LineNumberOptions {
  /** The label of a line. By default, its number. */
  format?: ((line: number, currentLine: number) => string) | undefined;
  /** CSS classes for the gutter. */
  className?: string | undefined;
}

/** The settings of a view that are no widget options. */
export interface ViewSettings {
  /** A hint that shows while the text is empty. */
  placeholder?: string | undefined;
  /** Whether Tab always moves the focus, and never types a tab. */
  tabMovesFocus?: boolean | undefined;
  /** Shows line numbers. */
  lineNumbers?: boolean | LineNumberOptions | undefined;
}

/** A widget drawn in a page. */
export interface MountedView {
  /** The outer element. */
  readonly element: HTMLElement;
  /** The element that takes the focus. Give it a name with `aria-label` or `aria-labelledby`. */
  readonly textbox: HTMLElement;
  /** Changes the settings that are named. */
  configure(settings: ViewSettings): void;
  /** Removes the view. The widget stays, and can be mounted again. */
  unmount(): void;
}

/** A view as the React kit knows it. */
export interface View extends MountedView {
  /** The element that holds the line numbers. It exists while they are off, too. */
  readonly gutter: HTMLElement;
  /** Says something to screen readers, politely. */
  announce(message: string): void;
  /** Draws now what would otherwise be drawn in a microtask or the next frame. */
  flush(): void;
  /** Keeps `see` clear of a panel that floats over the top, and lets the first line scroll below it. */
  setTopInset(pixels: number): void;
  /** Whether an IME is composing. */
  readonly composing: boolean;
}
