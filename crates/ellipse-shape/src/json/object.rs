//! Writing a JSON object straight into a buffer.

use serde::Serialize;

/// An object being written. Keys are the program's own and need no escapes.
pub struct Object<'a> {
    out: &'a mut Vec<u8>,
    empty: bool,
}

impl Object<'_> {
    /// Appends to `out` the object whose members `fill` adds.
    pub fn write<T>(out: &mut Vec<u8>, fill: impl FnOnce(&mut Object<'_>) -> T) -> T {
        out.push(b'{');
        let result = fill(&mut Object { out, empty: true });
        out.push(b'}');
        result
    }

    /// Adds a member.
    pub fn field(&mut self, key: &'static str, value: impl Serialize) {
        serde_json::to_writer(self.key(key), &value)
            .expect("answers hold only numbers, strings and lists, and a Vec takes every write");
    }

    /// Adds a member whose value is valid JSON text already, put on one line.
    pub fn verbatim(&mut self, key: &'static str, json: &str) {
        let out = self.key(key);
        // A line break is never inside a JSON string, so the space around it means nothing.
        for line in json.as_bytes().split(|&byte| byte == b'\n') {
            out.extend_from_slice(line.trim_ascii());
        }
    }

    /// Adds a member that is an object.
    pub fn object(&mut self, key: &'static str, fill: impl FnOnce(&mut Object<'_>)) {
        Object::write(self.key(key), fill);
    }

    /// Adds a member that lists one object for each of `items`.
    pub fn objects<T>(
        &mut self,
        key: &'static str,
        items: impl IntoIterator<Item = T>,
        mut fill: impl FnMut(&mut Object<'_>, T),
    ) {
        let out = self.key(key);
        out.push(b'[');
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                out.push(b',');
            }
            Object::write(out, |object| fill(object, item));
        }
        out.push(b']');
    }

    #[inline]
    fn key(&mut self, key: &'static str) -> &mut Vec<u8> {
        if !std::mem::take(&mut self.empty) {
            self.out.push(b',');
        }
        self.out.push(b'"');
        self.out.extend_from_slice(key.as_bytes());
        self.out.extend_from_slice(b"\":");
        self.out
    }
}
