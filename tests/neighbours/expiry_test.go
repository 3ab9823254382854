package neighbours

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/store"
)

// BenchmarkManyMembershipsExpire has 100,000 end at one instant, which PostgreSQL's statistics
// do not foresee. The answer is the first page of members before any has been swept,
// and list-before-ms is the same page before they ended.
func BenchmarkManyMembershipsExpire(b *testing.B) {
	run(b, func(s *scene) {
		size := scaled(100_000)
		s.tellPostgreSQL("ALTER TABLE memberships SET (autovacuum_enabled = false)")
		s.crowd(s.member("ana"), size)
		s.tellPostgreSQL("ANALYZE")
		s.exec(fmt.Sprintf("UPDATE memberships SET expires_at = %d WHERE id LIKE '00000000-%%'", store.At(s.Now().Add(time.Hour))))
		s.begin()

		list := func(want int) {
			s.hana.Community(s.hub, "members(first: 50) { totalCount nodes { contributor { displayName } roles { name } } }").
				Is("community.members.totalCount", want)
		}
		s.report("list-before-ms", timed(func() { list(size + 2) }))
		s.Advance(2 * time.Hour)
		s.answer(func() { list(2) })
		took := s.clearUp("memberships", "expires_at IS NOT NULL")
		s.b.ReportMetric(float64(size)/took.Seconds(), "cleared/s")
	})
}
