/** A growing list of 32-bit integers. Natively, reading a `number[]` allocates; reading this does not. */
export class IntList {
  length: number = 0;
  private items: Int32Array = new Int32Array(20);

  push(item: number): void {
    const length = this.length;
    if (length === this.items.length) this.grow();
    this.items[length] = item;
    this.length = length + 1;
  }

  at(index: number): number {
    return this.items[index];
  }

  private grow(): void {
    const larger = new Int32Array(this.length * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
