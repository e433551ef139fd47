/** Why a whole file cannot be read. The message is for the saver. */
export class FileRefusal extends Error {}

export const LARGEST_FILE = 5 * 1024 * 1024;
export const TOO_LARGE = "This file is over the limit of 5 MB.";
