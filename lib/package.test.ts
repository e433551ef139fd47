import semver from "semver";
import { expect, it } from "vitest";
import lock from "../package-lock.json";
import manifest from "../package.json";

it("pins every dependency, since an installed package comes without the lock file", () => {
  for (const [name, version] of Object.entries(manifest.dependencies))
    expect(version, name).toBe(lock.packages[`node_modules/${name}`].version);
});

it("claims no Node that one of its packages or test tools does not", () => {
  const stricter = Object.entries(lock.packages).filter(
    ([, { engines, optional }]) =>
      engines?.node && !optional && !semver.subset(manifest.engines.node, engines.node),
  );
  expect(stricter.map(([name, { engines }]) => `${name} ${engines.node}`)).toEqual([]);
});
