// In a tarball, the @x packages that one needs are optional peers. As dependencies, a package
// manager would ask the registry for them, where the scope is not ours.
module.exports = {
  hooks: {
    beforePacking(manifest) {
      for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
        if (!name.startsWith("@x/")) continue;
        delete manifest.dependencies[name];
        (manifest.peerDependencies ??= {})[name] = range;
        (manifest.peerDependenciesMeta ??= {})[name] = { optional: true };
      }
      delete manifest.devDependencies;
      return manifest;
    },
  },
};
