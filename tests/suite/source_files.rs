//! A program means the same however an editor saved it.

use crate::common::{Run, check_all};

const PROGRAM: &str = "% Crème brûlée\n\
    price('thé\\\n', \"5 €\").\n\
    main :- price(Item, Price), % the only one\n    \
    prolog_line(Line), format(\"~w: ~s on line ~d~n\", [Item, Price, Line]).\n\
    :- prolog_load_context(stream, S), line_count(S, Line), assertz(prolog_line(Line)).";
const OUTPUT: &str = "thé: 5 € on line 6\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| if c == '€' { 0x80 } else { u8::try_from(c).unwrap() }).collect()
}

#[test]
fn every_saved_form_gives_the_same_program() {
    let marked = format!("\u{FEFF}{PROGRAM}");
    let windows = PROGRAM.replace('\n', "\r\n");
    let (before_euro, from_euro) = PROGRAM.split_at(PROGRAM.find('€').unwrap());
    let after_long_comment = |letter: &str| format!("/* {} */{PROGRAM}", letter.repeat(300_000));
    let forms = [
        ("a large file in UTF-8", after_long_comment("€").into(), false),
        ("a large file in Windows-1252", windows_1252(&after_long_comment("e")), true),
        ("UTF-8", PROGRAM.into(), false),
        ("UTF-8 with a mark", marked.clone().into(), false),
        ("CRLF", windows.clone().into(), false),
        ("CR", PROGRAM.replace('\n', "\r").into(), false),
        ("UTF-16LE with a mark", utf16(&marked, u16::to_le_bytes), false),
        ("UTF-16BE with a mark", utf16(&marked, u16::to_be_bytes), false),
        ("UTF-16LE and CRLF", utf16(&windows, u16::to_le_bytes), false),
        ("UTF-16BE", utf16(PROGRAM, u16::to_be_bytes), false),
        ("Windows-1252", windows_1252(&windows), true),
        ("a stray byte", [before_euro.into(), windows_1252(from_euro)].concat(), true),
    ];
    let cases =
        forms.map(|(name, bytes, is_guess)| (format!("saved as {name}"), (bytes, is_guess)));
    check_all(&cases, |(bytes, is_guess): &(Vec<u8>, bool)| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("menu.pl"), bytes).unwrap();
        let run = Run::hornbill(["-q", "-g", "main", "-t", "halt(0)", "menu.pl"]);
        let outcome = run.in_folder(folder.path()).finish();
        let warns_rightly = match is_guess {
            true => outcome.stderr.contains("1252"),
            false => outcome.stderr.is_empty(),
        };
        if outcome.stdout == OUTPUT && warns_rightly {
            return Ok(());
        }
        Err(outcome.stdout + &outcome.stderr)
    });
}
