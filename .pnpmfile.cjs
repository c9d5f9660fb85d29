// In a tarball, the @x packages that one needs are optional peers. As dependencies, a package
// manager would ask the registry for them, where the scope is not ours. They have no version range,
// since npm asks even for an optional peer that has one.
module.exports = {
  hooks: {
    beforePacking(manifest) {
      for (const name of Object.keys(manifest.dependencies ?? {})) {
        if (!name.startsWith("@x/")) continue;
        delete manifest.dependencies[name];

        (manifest.peerDependenciesMeta ??= {})[name] = { optional: true };
      }
      delete manifest.devDependencies;
      return manifest;
    },
  },
};
