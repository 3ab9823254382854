package model

import (
	"github.com/kith-server/kith/internal/area/bots"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// Bots, and what they are told.
type (
	Bot                  = store.Bot
	NewBot               = bots.Created
	BotStatus            = bots.Status
	CreateBotInput       = bots.CreateInput
	UpdateBotInput       = bots.UpdateInput
	BotEvent             = store.BotEvent
	BotEventType         = store.BotEventType
	MembershipRule       = store.BotRule
	MembershipAction     = store.MembershipAction
	MembershipRuleChange = store.RuleChange
	RulesActionType      = store.RulesAction
	BotConnection        = paging.Page[*Bot]
	BotEdge              = paging.Edge[*Bot]
	BotEventConnection   = paging.Page[*BotEvent]
	BotEventEdge         = paging.Edge[*BotEvent]
)
