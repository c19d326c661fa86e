/** Control characters, and those that reverse or break a line. */
export const UNPRINTABLE: string = String.raw`[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]`

/** Quotes one word of a command, so that it is safe both to print and to paste into a shell. */
export function shellWord(word: string): string {
  if (/^[\w./:@,+-][\w./:@,+=-]*$/.test(word)) return word
  const unprintable = new RegExp(UNPRINTABLE, 'gu')
  if (word.search(unprintable) < 0) return `'${word.replaceAll("'", "'\\''")}'`
  // Bash and zsh read these escapes back as the characters that they stand for.
  const toBytes = (character: string) => Buffer.from(character).toString('hex').replace(/../g, '\\x$&')
  return `$'${word.replace(/[\\']/g, '\\$&').replace(unprintable, toBytes)}'`
}
