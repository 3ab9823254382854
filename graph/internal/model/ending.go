package model

import "github.com/kith-server/kith/internal/area/endings"

// What a change to a member would end.
type (
	EndingInput = endings.Input
	Ending      = endings.Ending
	Loss        = endings.Loss
	LossKind    = endings.Kind
	MovedEnd    = endings.MovedEnd
)
