/** How long a view takes to glide to a new place; no time for those who ask for less motion. */
export function glideMs(): number {
  return matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 220;
}
