/** A problem that the user can put right. Its message names the cause and says what to do. */
export class UsageError extends Error {}
