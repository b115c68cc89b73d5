export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (seed % 2147483646) + 1;
  }

  below(limit: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return (this.state % limit) | 0;
  }

  text(): string {
    let text = "";
    for (let left = this.below(24); left > 0; left--) text += "ab \\\x80\xa0\xc3\xff".charAt(this.below(8));
    return text;
  }
}
