import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { IsoDate } from "../cd/dates";
import { readList, writeList, type SavedList, type Unreadable } from "./format";
import type { Holding } from "./holding";

/** Room for the longest list, with the longest notes. */
const LARGEST_LIST = 8 * 1024 * 1024;

/** Each adds about 12 characters to a link. */
const MOST_VERSIONS = 50;

/** Goes after `#list=`, the part of an address that a browser never sends. */
export function packList(holdings: readonly Holding[], past?: readonly string[]): string {
  const bytes = deflateSync(strToU8(writeList({ holdings, past: past?.slice(-MOST_VERSIONS) })));
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpackList(packed: string, today: IsoDate): SavedList | Unreadable {
  try {
    // A link that closes a sentence picks up its punctuation.
    const bytes = strToU8(
      atob(
        packed
          .replace(/[^\w-]+$/, "")
          .replaceAll("-", "+")
          .replaceAll("_", "/"),
      ),
      true,
    );
    return readList(strFromU8(inflateSync(bytes, { out: new Uint8Array(LARGEST_LIST) })), today);
  } catch {
    return "damaged";
  }
}
