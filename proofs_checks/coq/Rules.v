(* All that a found proof may use. *)

From Covercheck Require Export Steps Plans Shorthand RulesNumbers RulesRuns RulesPolicies RulesIndependence RulesGreedy.
From Covercheck Require Export RulesRounding RulesPrices RulesOwnFactor.
From Covercheck Require Export RulesCharging RulesBenchmarks RulesLatency RulesRanking RulesPaper.
From Covercheck Require Export RulesBudgets RulesGrowth.
From Covercheck Require Export RulesOrders.
