//! The formulas that a model can have.

macro_rules! rates {
    ($($rate:ident: $name:literal in $variable:literal,)+) => {
        /// Which formula a curve came from.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Rate { $($rate),+ }

        impl Rate {
            pub const ALL: [Rate; [$($name),+].len()] = [$(Rate::$rate),+];

            /// The formula's key in a scenario.
            pub const fn name(self) -> &'static str {
                match self { $(Rate::$rate => $name),+ }
            }

            /// The variable that the formula is written in; none if it is one number.
            pub const fn variable(self) -> &'static str {
                match self { $(Rate::$rate => $variable),+ }
            }
        }
    };
}

rates! {
    Demand: "demand" in "t",
    ShortageDemand: "shortage_demand" in "t",
    Deterioration: "deterioration" in "t",
    HoldingCost: "holding_cost" in "t",
    Backlog: "backlog" in "w",
    OrderingCost: "ordering_cost" in "t1",
    Price: "price" in "t",
    RunningCost: "running_cost" in "",
    EndStock: "end_stock" in "",
    Production: "production_rate" in "t",
    CreditPeriod: "credit_period" in "",
    InterestEarned: "interest_earned" in "",
    InterestCharged: "interest_charged" in "",
    CustomerCredit: "customer_credit" in "",
    Discount: "discount_rate" in "",
    Capacity: "capacity" in "",
    RentedHoldingCost: "rented_holding_cost" in "t",
    RentedDeterioration: "rented_deterioration" in "t",
}

impl Rate {
    pub fn named(name: &str) -> Option<Rate> {
        Rate::ALL.into_iter().find(|rate| rate.name() == name)
    }

    /// Whether the formula may use `I`, the stock on hand.
    pub const fn takes_stock(self) -> bool {
        matches!(self, Rate::Demand | Rate::HoldingCost | Rate::Production)
    }

    /// Whether it is one of the ingredients that the plain cycle lacks.
    pub const fn is_ingredient(self) -> bool {
        !matches!(
            self,
            Rate::Demand
                | Rate::ShortageDemand
                | Rate::Deterioration
                | Rate::HoldingCost
                | Rate::Backlog
                | Rate::OrderingCost
        )
    }
}
