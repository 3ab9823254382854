package store

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"github.com/riverqueue/river/rivertype"
)

// The statement is the longest that comes often, and may grow with any version of River.
func TestTheStatementThatEndsAJobStaysPrepared(t *testing.T) {
	t.Parallel()
	s, err := Connect(t.Context(), filepath.Join(t.TempDir(), "kith.db"))
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	// The migrations have filled the writer's connection, which would drop a statement at random. Start a new one.
	s.writePool.SetMaxIdleConns(0)
	s.writePool.SetMaxIdleConns(1)

	_, err = riversqlite.New(s.writePool).GetExecutor().JobSetStateIfRunningMany(t.Context(), endingOfJob(1))
	if err != nil {
		t.Fatal(err)
	}

	conn, err := s.writePool.Conn(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	var kept []string
	err = conn.Raw(func(raw any) error {
		kept = slices.Collect(maps.Keys(raw.(*sqliteConn).idle))
		return nil
	})
	endsAJob := func(query string) bool { return strings.Contains(query, "name: JobSetStateIfRunning ") }
	if err != nil || !slices.ContainsFunc(kept, endsAJob) {
		t.Errorf("the connection keeps %.60q, and the error is %v", kept, err)
	}
}

func endingOfJob(id int64) *riverdriver.JobSetStateIfRunningManyParams {
	return &riverdriver.JobSetStateIfRunningManyParams{
		ID:              []int64{id},
		State:           []rivertype.JobState{rivertype.JobStateCompleted},
		Attempt:         []*int{nil},
		ErrData:         [][]byte{nil},
		FinalizedAt:     []*time.Time{nil},
		MetadataDoMerge: []bool{false},
		MetadataUpdates: [][]byte{nil},
		ScheduledAt:     []*time.Time{nil},
	}
}
