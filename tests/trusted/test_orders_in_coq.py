"""Each order and round robin that the evaluator follows meets what Vocabulary.v assumes of it."""

from itertools import permutations
from random import Random

import pytest

from verifier import instance_from_document, order, round_robin
from verifier.trusted.coq.toolchain import Coq, coq_is_installed
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

cheapest = order("cheapest")(lambda a, e: e.cost)
richest = order("richest")(lambda a, e: -a.root.expected_gain(e))

PREAMBLE = """From Coq Require Import Reals List Sorted Lra Lia.
From Covercheck Require Import Statement Vocabulary.
Import ListNotations.
Local Open Scope R_scope.
Lemma turn_by_turn {s : setting} members turns j e : taking_turns members turns -> lt j (length members) ->
  (forall i, lt i (length members) -> bid members turns j <= bid members turns i) ->
  offer (fst (nth j members ([], 1))) turns = e -> taking_turns members (turns ++ [(j, e)]).
Proof. intros ? ? ? <-. now constructor. Qed.
Ltac tests := unfold bid, offer, kept, holds, If; simpl;
  repeat match goal with |- context [decide ?P] => destruct (decide P); try (exfalso; lia); simpl end.
Ltac last_turn before := apply (turn_by_turn _ before);
  [| simpl; lia | intros [|[|i]] ?; [tests; lra.. | simpl in *; lia] | now tests].
Section Cases.
Context {s : setting}.
"""


def listed(entries):
    return f"[{'; '.join(entries)}]"


def items(numbers):
    return listed(f"{number}%nat" for number in numbers)


def goal(name, costs, statement, proof):
    known = "".join(f"c {item}%nat = {cost} -> " for item, cost in enumerate(costs))
    answer = f'tryif solve [intros; {proof}] then idtac "{name}: yes" else idtac "{name}: no"'
    return f"Goal {known}{statement}. {answer}. Abort."


def takes_turns(name, costs, members, turns):
    pairs = [f"({member}%nat, {item}%nat)" for member, item in turns]
    proof = "constructor"
    for count in range(len(pairs)):
        proof = f"last_turn ({listed(pairs[:count])} : list turn); {proof}"
    weighted = listed(f"({items(each)}, {weight})" for each, weight in members)
    return goal(name, costs, f"taking_turns {weighted} {listed(pairs)}", proof)


def test_coq_accepts_the_evaluators_orders_and_turns_and_no_others(tmp_path):
    goals, expected = [], {}
    for seed in range(4):
        random = Random(seed)
        costs, weights = random.sample(range(1, 9), 3), random.sample([1, 2, 3], 2)
        covers = [[f"x{item}-{j}" for j in range(count)] for item, count in enumerate(random.sample(range(1, 5), 3))]
        document = {"items": {f"i{e}": {"cost": costs[e], "covers": covers[e]} for e in range(3)}}
        orders = Evaluator(InstanceWorld(instance_from_document(document))).orders
        both = round_robin("both", cheapest, richest, weights=weights).score
        members = [(list(orders.items(each.score)), w) for each, w in zip((cheapest, richest), weights, strict=True)]
        picks = list(orders.items(both))
        turns = list(zip(orders._turns[both], picks, strict=True))
        goals.append(takes_turns(f"turns{seed}", costs, members, turns))
        expected[f"turns{seed}"] = "yes"
        other = 1 - turns[0][0]
        if costs[members[other][0][0]] * weights[1 - other] > costs[picks[0]] * weights[other]:
            goals.append(takes_turns(f"early{seed}", costs, members, [(other, members[other][0][0])]))
            expected[f"early{seed}"] = "no"
        for number, each in enumerate(permutations(range(3))):
            statement = f"Sorted (fun d e => c d <= c e) {items(each)}"
            goals.append(goal(f"order{seed}_{number}", costs, statement, "repeat (lra || constructor)"))
            expected[f"order{seed}_{number}"] = "yes" if list(each) == members[0][0] else "no"
    coq = Coq(tmp_path)
    coq.use_library("Vocabulary")
    printed = coq.ask("Orders", PREAMBLE + "\n".join(goals) + "\nEnd Cases.\n")
    assert dict(line.split(": ") for line in printed.splitlines()) == expected
    assert any(name.startswith("early") for name in expected)
