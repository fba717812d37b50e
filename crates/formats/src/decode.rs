//! Bytes to text, in whichever encoding an editor saved them.

/// Windows-1252 from 0x80 to 0x9F; the rest of it is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// How much of a file is searched for the signs of UTF-16 without a mark.
const SAMPLE: usize = 1024;

/// The text of a file, or `None` if it is no text.
pub(crate) fn decode(bytes: &[u8]) -> Option<String> {
    let mut text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?,
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes)?,
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => narrow(bytes),
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    if text.contains('\x1b') {
        text = without_colours(&text);
    }
    // DOS ends a text with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1a').len());
    (!text.contains('\0')).then_some(text)
}

/// Drops the colour codes that come with text copied from a terminal.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m') {
            Some(rest) => plain.push_str(rest),
            None => plain.extend(["\x1b[", piece]),
        }
    }
    plain
}

/// Whether every other byte is mostly zero, as it is for ASCII in UTF-16.
fn mostly_zero(bytes: &[u8], parity: usize) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > sample.len()
}

/// UTF-8 where it is valid and Windows-1252 where not, since pasting can mix the two in one file.
fn narrow(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        // In Windows-1252, `×` and a no-break space happen to be valid UTF-8 for a Hebrew letter.
        text.push_str(&chunk.valid().replace('\u{5e0}', "×\u{a0}"));
        text.extend(
            chunk
                .invalid()
                .iter()
                .map(|&byte| WINDOWS_1252.chars().nth(usize::from(byte).wrapping_sub(0x80)).unwrap_or(byte.into())),
        );
    }
    text
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().copied().map(unit).map(char::from_u32).collect()
}
