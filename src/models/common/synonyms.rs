//! What else the heading of a column may call the inputs that several models share.

use crate::model::Synonyms;

pub const DEMAND: Synonyms = Synonyms {
    sure: &[
        "demand rate",
        "usage",
        "consumption",
        "requirement",
        "gross requirement",
        "bedarf",
        "jahresbedarf",
        "nachfrage",
        "verbrauch",
        "demande",
        "demanda",
        "sold",
        "unit sold",
        "sales volume",
    ],
    possible: &["sales", "forecast", "volume", "quantity", "qty"],
};

pub const DEMAND_SD: Synonyms = Synonyms::sure(&[
    "sd",
    "std",
    "std dev",
    "stdev",
    "stddev",
    "sigma",
    "deviation",
    "standard deviation",
    "demand std",
    "demand std dev",
    "demand stdev",
    "demand deviation",
    "demand standard deviation",
    "sd demand",
    "std dev demand",
    "std demand",
    "stdev demand",
]);

pub const ORDERING_COST: Synonyms = Synonyms {
    sure: &[
        "order cost",
        "setup cost",
        "set up cost",
        "cost per order",
        "cost per setup",
        "fixed cost",
        "fixed order cost",
        "reorder cost",
        "bestellkosten",
        "rüstkosten",
        "coût de commande",
        "coût de passation",
        "costo de pedido",
        "coste de pedido",
    ],
    possible: &["setup", "ordering", "s", "co"],
};

pub const HOLDING_COST: Synonyms = Synonyms {
    sure: &[
        "carrying cost",
        "carry cost",
        "storage cost",
        "inventory holding cost",
        "inventory carrying cost",
        "lagerkosten",
        "coût de stockage",
        "coût de possession",
        "costo de mantenimiento",
    ],
    possible: &["holding", "carrying", "ch"],
};

pub const HOLDING_RATE: Synonyms = Synonyms {
    sure: &[
        "carrying rate",
        "holding cost rate",
        "carrying cost rate",
        "carrying charge",
        "lagerkostensatz",
        "taux de possession",
    ],
    possible: &["interest rate"],
};

pub const UNIT_COST: Synonyms = Synonyms {
    sure: &[
        "cost per unit",
        "purchase price",
        "purchase cost",
        "item cost",
        "cost price",
        "unit value",
        "einkaufspreis",
        "stückpreis",
        "stückkosten",
        "coût unitaire",
        "prix unitaire",
        "costo unitario",
    ],
    possible: &["unit price", "price per unit", "cost", "price", "preis", "prix", "precio"],
};

pub const SHORTAGE_COST: Synonyms = Synonyms::sure(&["backorder cost", "backlog cost"]);

pub const LEAD_TIME: Synonyms = Synonyms {
    sure: &["leadtime", "lt", "delivery time", "lieferzeit", "délai", "plazo de entrega"],
    possible: &["lead"],
};
