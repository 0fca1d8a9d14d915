//! Tables of distinctive features, and the natural classes that they define (Chomsky and Halle 1968).

/// What a segment has for a feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    Plus,
    Minus,
    /// Unspecified, or not applicable. It is neither + nor −.
    Zero,
}

/// A feature, by its place in the table, with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Specification {
    pub feature: usize,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Segment {
    pub symbol: String,
    /// One for each feature of its table.
    pub values: Vec<Value>,
}

impl Segment {
    pub(crate) fn has(&self, matrix: &[Specification]) -> bool {
        matrix
            .iter()
            .all(|wanted| self.values[wanted.feature] == wanted.value)
    }

    fn values_with(&self, matrix: &[Specification]) -> Vec<Value> {
        let mut values = self.values.clone();
        for changed in matrix {
            values[changed.feature] = changed.value;
        }
        values
    }
}

/// Segments with a value for each feature. Two segments may have the same values.
///
/// Every question reads the whole table once, and answers in the order of the table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FeatureTable {
    pub features: Vec<String>,
    pub segments: Vec<Segment>,
}

impl FeatureTable {
    pub(crate) fn segment(&self, symbol: &str) -> Option<&Segment> {
        self.segments.iter().find(|known| known.symbol == symbol)
    }

    /// The segments that have every value of the matrix.
    pub(crate) fn natural_class(&self, matrix: &[Specification]) -> Vec<&Segment> {
        let segments = self.segments.iter();
        segments.filter(|segment| segment.has(matrix)).collect()
    }

    /// The segments that have the values of the matrix, and are like `segment` in all else.
    pub(crate) fn changed(&self, segment: &Segment, matrix: &[Specification]) -> Vec<&Segment> {
        let wanted = segment.values_with(matrix);
        let mut class = self.natural_class(matrix);
        class.retain(|other| other.values == wanted);
        class
    }

    /// The same, leaving aside each feature that is 0 in either segment, as `anterior` is once `n` has become `ŋ`.
    pub(crate) fn changed_where_specified(
        &self,
        segment: &Segment,
        matrix: &[Specification],
    ) -> Vec<&Segment> {
        let wanted = segment.values_with(matrix);
        let agree = |(&one, &other): (&Value, &Value)| {
            one == other || one == Value::Zero || other == Value::Zero
        };
        let mut class = self.natural_class(matrix);
        class.retain(|other| other.values.iter().zip(&wanted).all(agree));
        class
    }
}
