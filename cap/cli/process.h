/* What the program asks of the system. A library leaves these choices to its host. */
#ifndef KAN_CAP_CLI_PROCESS_H
#define KAN_CAP_CLI_PROCESS_H

/* Asks for a deep stack, and a heap of huge pages. Neither is needed, so a refusal is ignored. */
void kan_cli_prepare_process(void);

#endif
