import { MAX_MESSAGE_BYTES, PIECE_BYTES } from '../../api/contract/wire.ts';

/**
 * Takes one socket's messages in turn, and gives back each that is whole, or has just become so:
 * see `PIECE_BYTES`.
 */
export function createPieceJoiner(): (piece: Buffer, isBinary: boolean) => Buffer | undefined {
  let whole: Buffer | undefined;
  let filled = 0;
  return (piece, isBinary) => {
    if (whole) {
      filled += piece.copy(whole, filled);
      if (filled < whole.length) return undefined;
      const message = whole;
      [whole, filled] = [undefined, 0];
      return message;
    }
    const length = isBinary ? NaN : Number(piece.toString());
    const isAnnounced =
      Number.isInteger(length) && length > PIECE_BYTES && length <= MAX_MESSAGE_BYTES;
    if (!isAnnounced) return piece;
    whole = Buffer.alloc(length);
    return undefined;
  };
}
