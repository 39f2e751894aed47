/** Every released commit, oldest first, with the format in which it stores things. */
export const RELEASES = [
  { commit: '831eac1', format: 1 },
  { commit: '44fb729', format: 2 },
  { commit: '153c69e', format: 2 },
];
