/** Made by scripts/declarations.js: the text of each file, by its path. */
declare module 'virtual:declarations' {
  const files: Record<string, string>;
  export default files;
}
