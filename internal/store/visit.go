package store

import (
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// VisitGrace is how long the chores leave alone a time that a visit could put off.
// A visit waits a second or so in some replica's memory, and one that was made
// in time must still find its membership there.
const VisitGrace = 30 * time.Second

// NoVisitAwaited is the condition, on memberships, that no unsaved visit can move the time in a column.
func NoVisitAwaited(column string, now Instant) clause.Expression {
	return gorm.Expr("(active_at IS NULL OR "+column+" <= ?)", now.Add(-VisitGrace))
}
