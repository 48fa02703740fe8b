/** `a, b and 7 more`. */
export function firstFew(names: readonly string[], most: number): string {
  const more = names.length - most;
  return (
    names.slice(0, most).join(", ") + (more > 0 ? ` and ${more.toLocaleString("en-US")} more` : "")
  );
}
