/** Ids that have been declared to mean the same thing. Rings are harmless. */
export class Aliases {
  private readonly parents = new Map<string, string>();

  /** The id that stands for this one. */
  of = (id: string): string => {
    let root = id;
    for (let next = this.parents.get(root); next !== undefined; next = this.parents.get(root)) root = next;
    // A short cut for next time, so that a long chain is not walked again and again.
    for (let at = id; at !== root; ) {
      const next = this.parents.get(at) as string;
      this.parents.set(at, root);
      at = next;
    }
    return root;
  };

  join(id: string, into: string): void {
    const [from, to] = [this.of(id), this.of(into)];
    if (from !== to) this.parents.set(from, to);
  }
}
