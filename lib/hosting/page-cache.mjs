import fileSystemCache from "next/dist/server/lib/incremental-cache/file-system-cache.js";

/**
 * Node and the bundler, which both load this file, differ on what a CommonJS module's default is.
 * @type {typeof fileSystemCache}
 */
const FileSystemCache = Object(fileSystemCache).default ?? fileSystemCache;

/** @type {Set<string>} */
const renderedHere = new Set();

/**
 * Next's own cache, except that a page from the build counts as ancient. One that never expires is
 * served as built. An article is rendered again first, since a build knows neither the comments
 * nor whether this host can save one.
 */
export default class PageCache extends FileSystemCache {
  /** @type {InstanceType<typeof FileSystemCache>["get"]} */
  get = async (key, context) => {
    const entry = await super.get(key, context);
    return entry && !renderedHere.has(key) ? { ...entry, lastModified: 1 } : entry;
  };

  /** @type {InstanceType<typeof FileSystemCache>["set"]} */
  set = (key, value, context) => {
    renderedHere.add(key);
    return super.set(key, value, context);
  };
}
