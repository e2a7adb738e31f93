// Shortens names and strips white space. Nothing is rearranged, so the board runs the code as it was written.
import { minify_sync } from 'terser';
import { RESERVED_NAMES } from './dialect-words.ts';

/** `toplevel` shortens global names too. */
export function minify(script: string, { toplevel = false } = {}): string {
  const { code } = minify_sync(script, {
    compress: false,
    mangle: { toplevel, reserved: [...RESERVED_NAMES] },
    ecma: 5,
    format: { ascii_only: true, comments: false, wrap_func_args: false },
  });
  return code ?? '';
}
