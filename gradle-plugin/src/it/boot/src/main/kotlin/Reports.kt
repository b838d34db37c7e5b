package com.acme

import org.springframework.scheduling.annotation.Scheduled
import org.springframework.stereotype.Component

@Component
class Reports {
    @Scheduled(cron = "@daily")
    fun send() = println("sent")
}
