package asking

import (
	"github.com/kith-server/kith/internal/engine/decide"
)

// A Decision is an answer with its reasons, the deciding one first.
type Decision struct {
	Allowed bool
	Reasons []*decide.Reason
}
