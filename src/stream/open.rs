//! The ways to make a stream.

use super::input::Source;
use super::output::Sink;
use super::{Channel, Encoding, EofAction, Input, Output, Stream};
use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read, Write};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Read,
    Write,
    Append,
    /// Writes from the start of the file without emptying it.
    Update,
}

/// How to open a file. `None` leaves the choice to the kind of stream.
#[derive(Clone, Copy, Debug)]
pub struct OpenOptions {
    pub mode: Mode,
    pub binary: bool,
    pub encoding: Option<Encoding>,
    /// Whether to look for a byte-order mark when reading, or to write one.
    pub bom: Option<bool>,
    pub eof_action: EofAction,
    /// The Unix permissions of a file that has to be made, before the umask applies.
    pub permissions: u32,
}

impl OpenOptions {
    pub const DEFAULT_PERMISSIONS: u32 = 0o666;

    pub fn new(mode: Mode) -> Self {
        Self {
            mode,
            binary: false,
            encoding: None,
            bom: None,
            eof_action: EofAction::EofCode,
            permissions: Self::DEFAULT_PERMISSIONS,
        }
    }

    pub fn chosen_encoding(self) -> Encoding {
        self.encoding.unwrap_or(if self.binary { Encoding::Octet } else { Encoding::Utf8 })
    }
}

impl Stream {
    pub fn open(path: &Path, options: OpenOptions) -> io::Result<Self> {
        let file = open_file(path, options)?;
        let metadata = file.metadata()?;
        if metadata.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let terminal = !metadata.is_file() && file.is_terminal();
        let encoding = options.chosen_encoding();
        let mut bom = None;
        let channel = if options.mode == Mode::Read {
            let mut input = Input::new(Source::File(file), encoding);
            if options.bom.unwrap_or(encoding.is_unicode() && metadata.is_file()) {
                bom = Some(input.take_bom()?);
            }
            Channel::Input(input)
        } else {
            let mut output = Output::new(Sink::File(file), encoding);
            if options.mode == Mode::Append {
                output.position.bytes = metadata.len();
            }
            if options.bom == Some(true) && output.position.bytes == 0 {
                bom = Some(output.write_bom());
            }
            Channel::Output(output)
        };
        Ok(Self {
            channel,
            mode: options.mode,
            file_name: Some(path.to_string_lossy().into_owned()),
            binary: options.binary,
            reposition: metadata.is_file(),
            terminal,
            eof_action: options.eof_action,
            bom,
        })
    }

    /// An input stream that reads `text`.
    pub fn from_text(text: String) -> Self {
        Self::from_bytes(text.into_bytes(), Encoding::Utf8)
    }

    pub fn from_bytes(bytes: Vec<u8>, encoding: Encoding) -> Self {
        let input = Input::new(Source::Memory(Cursor::new(bytes)), encoding);
        Self { reposition: true, ..Self::new(Channel::Input(input)) }
    }

    pub fn from_reader(reader: Box<dyn Read + Send>) -> Self {
        Self::new(Channel::Input(Input::new(Source::Reader(reader), Encoding::Utf8)))
    }

    pub fn from_writer(writer: Box<dyn Write + Send>) -> Self {
        Self::new(Channel::Output(Output::new(Sink::Writer(writer), Encoding::Utf8)))
    }

    /// An output stream that gathers up to `limit` bytes for [`Output::take_text`].
    pub fn capture(limit: usize) -> Self {
        Self::new(Channel::Output(Output::new(Sink::Memory { limit }, Encoding::Utf8)))
    }
}

fn open_file(path: &Path, how: OpenOptions) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, how.permissions);
    match how.mode {
        Mode::Read => options.read(true),
        Mode::Write => options.write(true).create(true).truncate(true),
        Mode::Append => options.append(true).create(true),
        Mode::Update => options.write(true).create(true).truncate(false),
    };
    options.open(path)
}
