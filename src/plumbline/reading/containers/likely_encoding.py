"""Guesses which East Asian encoding a file is in. The guess is only ever a hint in a message."""

from pathlib import Path

SAMPLE_BYTES, LIKELY_SHARE = 1 << 16, 0.8
# Where each encoding keeps its everyday letters. Korean's lie within Chinese's, so it comes first and wins a tie.
EVERYDAY = {
    "cp949": ((0xB0, 0xC8),),
    "gb18030": ((0xB0, 0xD7),),
    "big5": ((0xA4, 0xC6),),
    "cp950": ((0xA4, 0xC6),),
    "cp932": ((0x81, 0x83), (0x88, 0x98)),
}
HIGH_SECOND_BYTE = ("cp949", "gb18030")


def _everyday_share(sample: bytes, encoding: str) -> float:
    try:
        text = sample.decode(encoding)
    except UnicodeError:
        return 0
    letters = {
        at: char.encode(encoding, "replace") for at, char in enumerate(text) if char.isalpha() and not char.isascii()
    }
    # A European accent also decodes, but stands alone among plain letters.
    if not letters or sum(at + 1 in letters for at in letters) < len(letters) / 4:
        return 0
    everyday = sum(
        len(code) == 2
        and any(first <= code[0] <= last for first, last in EVERYDAY[encoding])
        and (code[1] > 0xA0 or encoding not in HIGH_SECOND_BYTE)
        for code in letters.values()
    )
    return everyday / len(letters)


def likely_encoding(path: Path) -> str | None:
    with path.open("rb") as file:
        sample = file.read(SAMPLE_BYTES)
    if len(sample) == SAMPLE_BYTES:  # it may end in half a character
        sample = sample[: max(sample.rfind(b"\n"), sample.rfind(b"\r"), 0)]
    shares = {encoding: _everyday_share(sample, encoding) for encoding in EVERYDAY}
    best = max(shares, key=lambda encoding: shares[encoding])
    return best if shares[best] >= LIKELY_SHARE else None
