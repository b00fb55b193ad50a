"""The records that compiled code works on, and the codes that it shares with Python."""

from __future__ import annotations

from enum import IntEnum, auto
from typing import Any

import numpy as np

Record = Any  # one element of a structured array

MAX_ITEMS, MAX_STATES, MAX_PAIRS = 16, 8, 62
MAX_ELEMENTS = MAX_CAUSES = 32
MAX_TARGETS, MAX_NUMBERS, MAX_POLICIES = 8, 4, 4
MAX_FOLLOWED = 8
MAX_TABLE, MAX_NODES = 256, 2**17
MAX_DEPTH, MAX_CODE, MAX_REGISTERS, MAX_MOVES = 16, 2**14, 2**14, 1024
MAX_MOVES_A_STEP = 4
WISHES = 31  # a prime, since a node's wish is found by its remainder

# Policies by number. The next ones are the claim's parameters, and a hybrid at ψ is HYBRID + 2ψ + stops_at_goal.
# The policies that the claim follows are -1, -2, ..., for the slots 0, 1, ...
GREEDY, OPTIMAL, HYBRID = 0, 1, MAX_POLICIES
# The score of an instance on which the claim says nothing.
FAR = 1e6
# A difference below this share of its terms is rounding error.
NOISE = 1e-12
TIE = 10 * NOISE


class UtilityKind(IntEnum):
    COVERAGE = 0
    CAPPED = 1
    TABLE = 2


class JointKind(IntEnum):
    INDEPENDENT = 0
    ROWS = 1  # a few realizations, each with a weight
    COINS = 2  # an item's second state is the OR of some hidden coins; its first covers nothing


# All genes are floats, so that a move can address any of them by its position.
GENOME = np.dtype(
    [
        ("items", "f8"),
        ("states", "f8", MAX_ITEMS),
        ("utility", "f8"),
        ("joint", "f8"),
        ("elements", "f8"),
        ("causes", "f8"),  # how many rows or coins
        ("targets", "f8"),
        ("excess", "f8"),  # α − 1
        # With an anchor of -1, the costs are these. Otherwise they are derived: see `trees.derive_costs`.
        ("anchor", "f8"),
        ("cost", "f8", MAX_ITEMS),
        ("slack", "f8", MAX_ITEMS),
        ("favour", "f8", (MAX_POLICIES, MAX_ITEMS)),  # among its legal picks, a policy prefers a low one
        ("wish", "f8", (MAX_POLICIES, WISHES)),  # 1 + the item that it would rather pick at a node, or 0
        ("imitates", "f8", MAX_POLICIES),  # whether a parameter picks as π* would, where it has no wish
        ("chance", "f8", (MAX_ITEMS, MAX_STATES)),  # weights, for independent items
        ("odds", "f8", MAX_CAUSES),  # a row's weight, or a coin's odds
        ("shows", "f8", (MAX_ITEMS, MAX_CAUSES)),  # an item's state in a row, or 1 if a coin is one of its own
        ("covers", "f8", (MAX_ITEMS, MAX_STATES)),  # bit sets; an element that some realization misses is left out
        ("weight", "f8", MAX_ELEMENTS),
        ("target", "f8", MAX_ELEMENTS),
        ("urgency", "f8", MAX_TARGETS),  # a target's weight
        ("cap", "f8", MAX_TARGETS),  # 0 for as much as is sure
        ("level", "f8", MAX_TABLE),  # where f(ψ) lies in the room that the smaller subrealizations leave it
        ("grain", "f8"),  # a table's steps for a level of 1
        ("unit", "f8"),  # the size of one step
        ("number", "f8", (MAX_NUMBERS, MAX_ITEMS)),
    ]
)
GENES = GENOME.itemsize // 8


class Op(IntEnum):
    """An instruction is (op, destination, a, b, c). All are registers, but for a jump's destination and a depth."""

    STOP = 0
    GUARD = auto()  # where to go on if an instruction's result is undefined
    JUMP_IF_EQUAL = auto()
    JUMP_UNLESS_LESS = auto()
    NEXT = auto()  # a: the member; b: the cursor, then the count, then a tick; c: the depth
    MOVE = auto()
    ADD = auto()
    SUB = auto()
    MUL = auto()
    DIV = auto()
    LESSER = auto()
    GREATER = auto()
    COMPARE = auto()  # c: a bit for each sign of b − a at which it holds
    DISTANCE = auto()
    BOTH = auto()
    POW = auto()
    LN = auto()
    EXP = auto()
    HARMONIC = auto()
    FLOOR = auto()
    # Those from here on read the instance.
    COST = auto()
    NUMBER = auto()
    GAP = auto()
    CHANCE = auto()
    WAITING = auto()
    STATE = auto()  # of item b in a, or -1
    EXTENDS = auto()
    EXTEND = auto()
    GAIN = auto()
    PICK = auto()
    FINAL = auto()
    SPENT = auto()
    SCORE = auto()
    MARKER_GAP = auto()
    LEADS = auto()
    GOAL = auto()
    ETA = auto()
    LARGEST_GAIN = auto()
    ALPHA = auto()
    ITEM_COUNT = auto()
    STATE_COUNT = auto()
    IS_INTEGER = auto()
    GREEDY_COST = auto()
    OPTIMAL_COST = auto()
    BEST_ORDER = auto()
    OFFLINE_COST = auto()
    BEST_POLICY = auto()
    # These prepare what others read.
    GROW_GREEDY = auto()
    SOLVE = auto()
    SORT_MARKERS = auto()
    APPRAISE = auto()
    OFFER = auto()
    EXPAND = auto()  # b: whether the item listed first wins a tie
    SORT_ORDER = auto()
    ENLIST = auto()
    TAKE_TURNS = auto()
    OFFER_NEXT = auto()
    SET_ASIDE = auto()
    TREE_NODE = auto()
    # These list a range at the depth of the NEXT that follows them, and give its length.
    COUNT = auto()
    SUBREALIZATIONS = auto()
    REALIZATIONS = auto()
    NODES = auto()
    RUN = auto()
    ANCESTORS = auto()
    PICKING = auto()
    CHILDREN = auto()


class Move(IntEnum):
    """A move changes one gene, or several, of a stretch of the genome."""

    NUDGE = 0  # multiply one
    SCALE = auto()  # multiply several alike
    COPY = auto()
    SWAP = auto()
    DRAW = auto()  # a whole number from low to high
    FLIP = auto()  # one of `high` bits, in one gene
    FLIP_ALL = auto()  # the same bit, set or cleared in all
    ONE_BIT = auto()
    # The lightest row, coin or element gives way to a piece of another, which differs from it in one place.
    SPLIT_CAUSE = auto()
    SPLIT_ELEMENT = auto()


MOVE = np.dtype(
    [("kind", "i8"), ("start", "i8"), ("count", "i8"), ("low", "f8"), ("high", "f8"), ("is_whole", "?")], True
)

# A node is a subrealization, numbered by its digits: 0 for an unseen item, and otherwise 1 + its state.
WORKSPACE = np.dtype(
    [
        # The question
        ("code", "i4", (MAX_CODE, 5)),
        ("registers", "f8", MAX_REGISTERS),
        ("reads_covers", "?"),  # otherwise only the nodes below the goal need to be listed
        ("is_monotone", "?"),
        ("is_submodular", "?"),
        ("is_greedy", "?"),
        ("needs_every_realization", "?"),  # whether those of probability 0 must reach Q too
        ("checks_adaptivity", "?"),
        ("largest_goal", "f8"),
        ("is_utility_given", "?"),  # by a written family. The genome's table is then not read.
        ("given_utility", "f8", MAX_NODES),
        ("is_a_chance", "i1", MAX_NUMBERS),  # whether the number is e.p(...), and no gene
        ("state_read", "i8", (MAX_NUMBERS, MAX_ITEMS)),  # the state that it names, or -1 if the item has none
        ("tolerance", "f8"),  # sides that differ by less than this share are equal
        ("at_equality", "f8"),  # how far from failing equal sides are taken to be
        ("maximizes", "?"),
        ("least_spread", "f8"),  # these three are a `Constraint`
        ("least_nodes", "f8"),
        ("least_ratio", "f8"),
        # The annealer
        ("moves", MOVE, MAX_MOVES),
        ("move_count", "i8"),
        ("moves_made", "i8", MAX_MOVES_A_STEP),
        ("tried", "i8"),
        ("work", "i8"),  # in steps of a few nanoseconds
        # The instance
        ("n", "i8"),
        ("counts", "i8", MAX_ITEMS),
        ("stride", "i8", MAX_ITEMS + 1),
        ("offset", "i8", MAX_ITEMS + 1),  # of an item's bits in `pairs`
        ("cost", "f8", MAX_ITEMS),
        ("p", "f8", (MAX_ITEMS, MAX_STATES)),
        ("covers", "i8", (MAX_ITEMS, MAX_STATES)),
        ("causes", "i8", (MAX_ITEMS, MAX_STATES)),  # the rows that have a state, or an item's coins
        ("cause_chance", "f8", MAX_CAUSES),  # of a row, or that a coin fails
        ("hits", "i8"),  # the pairs that are an OR of coins
        ("members", "i8", MAX_TARGETS),
        ("goal", "f8", MAX_TARGETS),
        # Its nodes
        ("size", "i8"),
        ("nodes", "i4", MAX_NODES),  # in rising order
        ("unseen", "i4", MAX_NODES),
        ("pairs", "i8", MAX_NODES),
        ("missing", "i8", MAX_NODES),  # elements
        ("possible", "i8", MAX_NODES),  # rows, or coins not known to have failed
        ("chance", "f8", MAX_NODES),
        ("gap", "f8", (MAX_TARGETS, MAX_NODES)),
        ("waiting", "f8", MAX_NODES),  # the weight of the unmet targets; 0 at a cover, listed or not
        ("to_go", "f8", MAX_NODES),  # π*'s cost from here, times the chance to be here
        ("scratch", "f8", MAX_NODES),
        ("holds_a_cover", "i1", MAX_NODES),
        # Its policies
        ("pick", "i1", (MAX_NODES, MAX_POLICIES)),  # -1 until it is known
        ("tree_size", "i8"),
        ("tree", "i4", MAX_NODES),  # σ's non-leaf nodes
        ("score", "f8", MAX_NODES),
        ("marker_gap", "f8", MAX_NODES),
        ("gains", "f8", MAX_ITEMS),
        ("prices", "f8", MAX_ITEMS),
        ("limit", "f8", (MAX_ITEMS, MAX_ITEMS)),  # σ's tree needs cost[a] ≤ limit[a, b] · cost[b]
        ("is_order", "i1", MAX_FOLLOWED),  # Numba cannot nest an array of truth values
        ("order", "i8", (MAX_FOLLOWED, MAX_ITEMS)),
        ("followed_pick", "i1", (MAX_FOLLOWED, MAX_NODES)),  # of a followed policy that is no order
        ("enlisted_count", "i8"),  # these four are the orders of the round robin that is being made
        ("enlisted", "i8", MAX_FOLLOWED),
        ("enlisted_weight", "f8", MAX_FOLLOWED),
        ("account", "f8", MAX_FOLLOWED),
        ("lists", "i4", (MAX_DEPTH + 1, MAX_NODES)),
    ],
    align=True,
)
