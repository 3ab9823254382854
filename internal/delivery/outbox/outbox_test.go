package outbox

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/mail"
)

func TestMailIsRetriedSoonAndThenForDays(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // Its clock stands still.
		var w river.Worker[job] = &worker{}
		var total time.Duration
		for attempt := 1; attempt < Options(Notice).MaxAttempts; attempt++ {
			j := &river.Job[job]{JobRow: &rivertype.JobRow{Attempt: attempt, AttemptedAt: new(time.Now())}}
			total += time.Until(w.NextRetry(j))
			if attempt == 5 && total > time.Minute {
				t.Errorf("the first five retries take %s", total)
			}
			if w.Timeout(j) <= mail.LongestSend {
				t.Fatalf("a job gets %s, and a send may take %s", w.Timeout(j), mail.LongestSend)
			}
		}
		if total < 5*24*time.Hour {
			t.Errorf("a mail is given up after %s", total)
		}
	})
}

func TestTheMailOfADeadProcessIsTakenUpAsSoonAsAnyJob(t *testing.T) {
	abandoned := &river.Job[job]{JobRow: &rivertype.JobRow{AttemptedAt: new(time.Now().Add(-time.Minute))}}
	if got := new(worker).Timeout(abandoned); got != jobs.JobTimeout {
		t.Errorf("it is left alone for %s", got)
	}
}
