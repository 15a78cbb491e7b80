//! What an example is about: the unit of its times, and the name of its goods.

use super::{Model, WEIGHT};
use crate::spec::{Method, Spec};
use crate::units::TimeUnit;

/// What goods are called when nothing more is known of them.
pub const ANY_GOODS: &str = "unit";

/// The page shows an example in its scene. The example's scenario holds only the numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scene {
    /// The example's id. The lesson, and any example with no scene, share the model's first.
    pub example: &'static str,
    pub time: Option<TimeUnit>,
    /// In the singular, which takes an "s" in the plural.
    pub goods: &'static str,
}

impl Scene {
    pub const fn of(example: &'static str, goods: &'static str) -> Self {
        Self { example, time: None, goods }
    }

    pub const fn by_the(self, time: TimeUnit) -> Self {
        Self { time: Some(time), ..self }
    }
}

impl Model {
    pub fn scene_of(&self, example: &str) -> Option<&'static Scene> {
        let scenes = self.display.scenes;
        scenes.iter().find(|scene| scene.example == example).or(scenes.first())
    }

    /// Each example and each step of the lesson that has a scene, with that scene.
    pub fn staged(&self) -> impl Iterator<Item = (Spec, &'static Scene)> {
        let examples = self.examples.iter().filter_map(|example| {
            let scene = self.scene_of(example.id)?;
            Some((self.spec_of(example), scene))
        });
        let steps = self.lesson.iter().filter_map(|step| {
            let scene = self.display.scenes.first()?;
            Some(((step.change)(self.spec_of(self.examples.first()?)), scene))
        });
        examples.chain(steps)
    }

    /// What to call the goods of a scenario in this unit of time. They keep an example's name only
    /// while the problem is that example's, by any method and at any weight.
    pub fn goods_of(&self, spec: &Spec, time: Option<TimeUnit>) -> &'static str {
        let mut problem = spec.clone().by(Method::Exact);
        problem.options.remove(WEIGHT.name);
        let shown =
            self.staged().find(|(example, scene)| *example == problem && scene.time == time);
        shown.map_or(ANY_GOODS, |(_, scene)| scene.goods)
    }
}
