package jobs

import "github.com/riverqueue/river"

// AddQueue gives the jobs that name this queue workers of their own, so that
// they cannot hold the others up. Call it at start-up only.
func (r *Runner) AddQueue(name string, workers int) error {
	return r.client.Queues().Add(name, river.QueueConfig{MaxWorkers: workers})
}
