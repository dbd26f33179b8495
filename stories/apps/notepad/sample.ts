export const SAMPLE = `Welcome to Notepad

It opens plain text files, large ones too, and saves each in the encoding and with the line ends that it came in. Drop a file here to try it.

Things to try
  - Right-click for the editing commands.
  - Find "lamp" in the list below, and replace it with "lantern".
  - Choose a theme in the View menu.
  - Change something and start a new file. Notepad asks first.
  - Press F1 for the shortcuts.

To pack for the island
  2 lamps, and spare wicks
  1 can of lamp oil
  30 m of rope
  tide tables for March
  tea, oats, and more tea
`;
