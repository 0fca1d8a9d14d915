//! Places on a grid of characters. `x` grows to the right and `y` downwards.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Point {
    pub x: i32,
    pub y: i32,
}

impl Point {
    pub(crate) fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    pub(crate) fn moved(self, heading: Heading, cells: i32) -> Self {
        match heading {
            Heading::Right => Self::new(self.x + cells, self.y),
            Heading::Left => Self::new(self.x - cells, self.y),
            Heading::Down => Self::new(self.x, self.y + cells),
            Heading::Up => Self::new(self.x, self.y - cells),
        }
    }

    /// The way to another point in the same row or column.
    pub(crate) fn heading_to(self, other: Self) -> Heading {
        if other.x > self.x {
            Heading::Right
        } else if other.x < self.x {
            Heading::Left
        } else if other.y > self.y {
            Heading::Down
        } else {
            Heading::Up
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    Right,
    Down,
    Left,
    Up,
}

impl Heading {
    pub(crate) const ALL: [Self; 4] = [Self::Right, Self::Down, Self::Left, Self::Up];

    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
            Self::Down => Self::Up,
            Self::Up => Self::Down,
        }
    }

    pub(crate) fn is_horizontal(self) -> bool {
        matches!(self, Self::Right | Self::Left)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub width: i32,
    pub height: i32,
}

impl Size {
    pub(crate) fn new(width: i32, height: i32) -> Self {
        Self { width, height }
    }

    pub(crate) fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }
}

/// A rectangle of cells. Its right and bottom are its last column and row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Area {
    pub(crate) fn new(corner: Point, size: Size) -> Self {
        Self {
            left: corner.x,
            top: corner.y,
            right: corner.x + size.width - 1,
            bottom: corner.y + size.height - 1,
        }
    }

    pub(crate) fn cell(point: Point) -> Self {
        Self::new(point, Size::new(1, 1))
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// With so many more columns and rows on each side.
    pub(crate) fn grown(self, columns: i32, rows: i32) -> Self {
        Self {
            left: self.left - columns,
            top: self.top - rows,
            right: self.right + columns,
            bottom: self.bottom + rows,
        }
    }

    pub(crate) fn corner(self) -> Point {
        Point::new(self.left, self.top)
    }

    pub(crate) fn size(self) -> Size {
        Size::new(self.right - self.left + 1, self.bottom - self.top + 1)
    }

    pub(crate) fn middle(self) -> Point {
        Point::new(
            (self.left + self.right).div_euclid(2),
            (self.top + self.bottom).div_euclid(2),
        )
    }

    pub(crate) fn contains(self, point: Point) -> bool {
        (self.left..=self.right).contains(&point.x) && (self.top..=self.bottom).contains(&point.y)
    }

    pub(crate) fn points(self) -> impl Iterator<Item = Point> {
        (self.top..=self.bottom)
            .flat_map(move |y| (self.left..=self.right).map(move |x| Point::new(x, y)))
    }
}
