/** The objects that hold the text in their name or label: exact matches first, then those that start with it. */
export function rankObjects<Named extends { name: string; label: string }>(
  objects: Named[],
  typed: string,
): Named[] {
  const text = typed.trim().toLowerCase();
  const rankOf = ({ name, label }: Named) => {
    const names = [name.toLowerCase(), label.toLowerCase()];
    return [
      names[0] === text,
      names[1] === text,
      names.some((each) => each.startsWith(text)),
      names.some((each) => each.includes(text)),
    ].indexOf(true);
  };
  return objects
    .map((object) => ({ object, rank: rankOf(object) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.object.label.localeCompare(b.object.label))
    .map(({ object }) => object);
}
