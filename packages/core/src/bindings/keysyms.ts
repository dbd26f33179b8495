// Tk's names for the space and the ASCII punctuation, in the order of PUNCTUATION.
const PUNCTUATION = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~'`";
const PUNCTUATION_NAMES =
  "space exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft parenright asterisk plus comma " +
  "minus period slash colon semicolon less equal greater question at bracketleft backslash bracketright " +
  "asciicircum underscore grave braceleft bar braceright asciitilde quoteright quoteleft";

const NAMED_KEY =
  /^(Return|BackSpace|Tab|Escape|Delete|Insert|Home|End|Prior|Next|Left|Right|Up|Down|Select|Clear|Pause|Print|Menu|Help|F([1-9]|[12]\d|3[0-5])|KP_(\d|Enter|Add|Subtract|Multiply|Divide|Decimal))$/;
const MODIFIER_KEY = /^((Shift|Control|Alt|Meta)_[LR]|(Caps|Num|Scroll)_Lock)$/;

/** Whether a key is one character, which is then its name. */
export function isCharacter(key: string): boolean {
  return /^[^\p{Cc}\p{Cs}]$/u.test(key);
}

export function isModifierKey(key: string): boolean {
  return MODIFIER_KEY.test(key);
}

/** The one name that we use for a keysym: the character that it types, or else Tk's name. */
export function keyOf(keysym: string): string | undefined {
  const key = keysym
    .replace(/^Page_Up$/, "Prior")
    .replace(/^Page_Down$/, "Next")
    .replace(/^Super(?=_)/, "Meta");
  if (isCharacter(key) || NAMED_KEY.test(key) || isModifierKey(key)) return key;
  return PUNCTUATION[PUNCTUATION_NAMES.split(" ").indexOf(key)];
}
