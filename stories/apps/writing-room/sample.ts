export const SAMPLE = `The last ferry left at six, and after that the island belonged to whoever had missed it.

There were three of us that night. We sat on the harbour wall with our bags at our feet and watched the stern light get smaller, each waiting for one of the others to be angry first. Nobody was. The tide went on coming in. Somewhere up the hill a door opened, and a long yellow rectangle fell down the street and stopped just short of our shoes.

"You'll be wanting soup," said the door.

`;
