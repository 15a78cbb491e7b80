//! The two things that the stock takes up, and that may be limited: money and space.

#[derive(Clone, Copy)]
pub(super) enum Resource {
    Budget,
    Space,
}

impl Resource {
    pub const ALL: [Self; 2] = [Self::Budget, Self::Space];

    /// The parameter that limits it.
    pub fn parameter(self) -> &'static str {
        match self {
            Self::Budget => "budget",
            Self::Space => "space_limit",
        }
    }
}

/// One figure for each resource.
#[derive(Clone, Copy, Default)]
pub(super) struct PerResource<T = f64> {
    pub budget: T,
    pub space: T,
}

pub(super) type Limits = PerResource<Option<f64>>;

impl<T> PerResource<T> {
    pub fn of(self, resource: Resource) -> T {
        match resource {
            Resource::Budget => self.budget,
            Resource::Space => self.space,
        }
    }

    pub fn with(self, resource: Resource, figure: T) -> Self {
        match resource {
            Resource::Budget => Self { budget: figure, ..self },
            Resource::Space => Self { space: figure, ..self },
        }
    }
}

impl Limits {
    /// Each resource that is limited, with its limit.
    pub fn given(self) -> impl Iterator<Item = (Resource, f64)> {
        Resource::ALL.into_iter().filter_map(move |resource| Some((resource, self.of(resource)?)))
    }
}
