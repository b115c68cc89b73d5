/** The columns in which a table's descriptions start, going by the rows that leave no doubt. */
export class Columns {
  /** The one that most rows use, or -1. */
  usual: number = -1;
  /** Some row has only one space before its description. */
  hasCrampedRows: boolean = false;
  private usualVotes: number = 0;
  private readonly votes: Map<number, number> = new Map<number, number>();

  vote(column: number): void {
    const votes = column === this.usual ? this.usualVotes + 1 : (this.votes.get(column) ?? 0) + 1;
    this.votes.set(column, votes);
    if (votes < this.usualVotes || (votes === this.usualVotes && column > this.usual)) return;
    this.usual = column;
    this.usualVotes = votes;
  }

  isUsed(column: number): boolean {
    return this.votes.has(column);
  }

  /** One overlong row does not make a column. */
  isCommon(column: number): boolean {
    return column === this.usual || (this.votes.get(column) ?? 0) > 1;
  }
}
