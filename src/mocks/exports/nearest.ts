/** The name that is most like `wanted`, if one is close enough to be what was meant. */
export function nearestName(wanted: string, names: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= least) continue;
    // A difference in case only breaks ties.
    const distance = editDistance(wanted.toLowerCase(), name.toLowerCase()) + editDistance(wanted, name) / 1000;
    if (distance < least && distance < wanted.length) [nearest, least] = [name, distance];
  }
  return nearest;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replacing = (above[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replacing, (above[j + 1] as number) + 1, (row[j] as number) + 1));
    }
  }
  return row[b.length] as number;
}
