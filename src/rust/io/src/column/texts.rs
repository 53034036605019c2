//! Many strings in one allocation.

/// Marks, in an end offset, a string that is missing.
const MISSING: u64 = 1 << 63;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Texts {
    letters: String,
    ends: Vec<u64>,
}

impl Texts {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    #[inline]
    pub fn push(&mut self, text: Option<&str>) {
        self.letters.push_str(text.unwrap_or_default());
        self.ends.push(self.letters.len() as u64 | if text.is_none() { MISSING } else { 0 });
    }

    /// Adds the string that `write` appends.
    #[inline]
    pub fn push_with(&mut self, write: impl FnOnce(&mut String)) {
        write(&mut self.letters);
        self.ends.push(self.letters.len() as u64);
    }

    #[inline]
    pub fn get(&self, row: usize) -> Option<&str> {
        let end = self.ends[row];
        let start = if row == 0 { 0 } else { self.ends[row - 1] & !MISSING };
        (end & MISSING == 0).then(|| &self.letters[start as usize..end as usize])
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }

    /// All the strings, run together.
    pub fn letters(&self) -> &str {
        &self.letters
    }

    pub fn append(&mut self, other: &Self) {
        let shift = self.letters.len() as u64;
        self.letters.push_str(&other.letters);
        self.ends.extend(other.ends.iter().map(|end| end + shift));
    }
}

impl<'a> FromIterator<Option<&'a str>> for Texts {
    fn from_iter<I: IntoIterator<Item = Option<&'a str>>>(items: I) -> Self {
        let mut texts = Self::default();
        items.into_iter().for_each(|text| texts.push(text));
        texts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_empty_from_missing() {
        let items = [Some("é"), None, Some(""), Some("b")];
        let mut texts = Texts::from_iter(items);
        texts.append(&texts.clone());
        assert_eq!(texts.iter().collect::<Vec<_>>(), [items, items].concat());
    }
}
