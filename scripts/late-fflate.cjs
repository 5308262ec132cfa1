// The command's stand-in for fflate, which takes 2 ms to build its tables. Most runs never pack anything.
for (const name of 'deflateSync Inflate strFromU8 strToU8 Unzip UnzipInflate unzipSync'.split(' '))
  Object.defineProperty(exports, name, {
    enumerable: true,
    get: () => require('fflate/browser')[name],
  });
